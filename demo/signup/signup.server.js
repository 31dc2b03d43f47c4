/** The commands that answer a request of the form. Its `values` are what the user typed, so check them here. */
export function answer({ values: { name, email, news } }) {
  const problems = {
    name: !name.trim() && 'Enter your name.',
    email: !/^[^@\s]+@[^@\s]+$/.test(email) && 'Enter an address like you@example.com.',
  };
  const wrong = Object.keys(problems).filter((id) => problems[id]);
  if (wrong.length)
    return [...wrong.map((id) => ['wrongValue', `$${id}`, problems[id]]), ['focus', `$${wrong[0]}`]];
  const children = [
    `Welcome, ${name}!`,
    news ? `The newsletter goes to ${email}.` : 'We will send no newsletter.',
  ];
  return [['outer', '$form', { widget: 'vlayout', id: 'done', attributes: { role: 'status' }, children }]];
}
