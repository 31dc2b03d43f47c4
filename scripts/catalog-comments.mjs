// Reads the doc comments of the catalog, which no running code can see.
import { readdirSync, readFileSync } from 'node:fs';
import { parseSync } from 'vite';

const FOLDER = 'packages/catalog';

const unwrapped = (node) => (node.expression ? unwrapped(node.expression) : node);
const entriesOf = (node) => unwrapped(node).properties?.filter(({ key }) => key) ?? [];

/** A file's top-level constants, and a way to read the comment before any of its nodes. */
function parse(file) {
  const text = readFileSync(`${FOLDER}/${file}`, 'utf8');
  const { program, comments } = parseSync(file, text);
  function commentOn({ start }) {
    const comment = comments.findLast(({ end }) => end <= start);
    const isOwn = comment?.value.startsWith('*') && !text.slice(comment.end, start).trim();
    return isOwn
      ? comment.value
          .replace(/^\s*\*/gm, '')
          .replace(/\s+/g, ' ')
          .trim()
      : '';
  }
  const constants = program.body.flatMap((statement) =>
    ((statement.declaration ?? statement).declarations ?? []).map(({ id, init }) => ({
      id,
      init,
      statement,
    })),
  );
  return { constants, commentOn };
}

const commentsByName = ({ constants, commentOn }) =>
  constants.map(({ id, statement }) => [id.name, commentOn(statement)]);

function readFile(file) {
  const parsed = parse(file);
  const { constants, commentOn } = parsed;
  const shared = new Map([parse('shared.ts'), parsed].flatMap(commentsByName));

  /** A member that is a shared constant has that constant's comment, unless it has its own. */
  const memberComment = (member) => commentOn(member) || (shared.get(member.value.name) ?? '');

  return constants.flatMap(({ init, statement }) => {
    const entries = entriesOf(init);
    const className = entries.find(({ key }) => key.name === 'className')?.value.value;
    const groups = entries.filter(({ key }) => key.name === 'properties' || key.name === 'events');
    const members = groups.flatMap(({ value }) => entriesOf(value));
    const notes = {
      family: file.replace(/^.*\/|\.ts$/g, ''),
      summary: [statement, ...entries].map(commentOn).filter(Boolean).join(' '),
      members: new Map(members.map((member) => [member.key.name, memberComment(member)])),
    };
    return className ? [[className, notes]] : [];
  });
}

/** By class name: its file's `family`, its `summary`, and the comments of its own `members`. */
export function catalogComments() {
  const files = ['root.ts', ...readdirSync(`${FOLDER}/widgets`).map((name) => `widgets/${name}`)];
  return new Map(files.filter((file) => !file.includes('.test.')).flatMap(readFile));
}
