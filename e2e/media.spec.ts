import { accessibilityProblems, expect, test } from './support/test.js';

const log = (text) => `out.setValue(out.getValue() + ${text} + ";")`;

/** A WAV file of silence. */
function silence(seconds) {
  const samples = 8000 * seconds;
  const header = Buffer.from('RIFF....WAVEfmt ....................data....');
  for (const [at, value] of [
    [4, 36 + samples],
    [16, 16],
    [20, 0x10001],
    [24, 8000],
    [28, 8000],
    [32, 0x80001],
    [40, samples],
  ])
    header.writeUInt32LE(value, at);
  return Buffer.concat([header, Buffer.alloc(samples, 128)]);
}

test('an imagemap names the area that is clicked or entered', async ({ page, zul, $ }) => {
  await zul(
    `<imagemap id="map" src="plan.svg" alt="Plan" onClick='${log('event.getArea() + " " + event.getAreaComponent()?.getShape()')}'>
      <area id="hall" coords="0,0,50,50"/><area id="pond" shape="circle" coords="150,50,30"/>
    </imagemap><progressmeter value="30"/><progressmeter indeterminate="true"/><label id="out"/>`,
    { 'plan.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="200" height="100"/>' },
  );
  const { x, y } = await $('$map').boundingBox();
  await page.mouse.click(x + 90, y + 90);
  await page.mouse.click(x + 20, y + 20);
  // In Firefox a click gives an area no focus.
  await page.evaluate(() => zk.$('$hall').$n().focus());
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect($('$out')).toHaveText('null undefined;hall rect;pond circle;');
  expect(page.url()).not.toContain('#');
  expect(await accessibilityProblems(page)).toEqual([]);
});

test('a server plays, pauses and stops a sound, and hears of each state', async ({ page, zul, $ }) => {
  const buttons = ['play', 'pause', 'stop'].map((name) => `<button label="${name}" onClick="a.${name}()"/>`);
  await zul(
    `<audio id="a" src="quiet.wav" muted="true" onStateChange='${log('event.getState() + " " + self.isPlaying()')}'>
      <track kind="captions" src="words.vtt" srclang="en" label="English"/></audio>
    ${buttons.join('')}<button label="end" onClick="a.setCurrentTime(59.9); a.play()"/><label id="out"/>`,
    { 'quiet.wav': silence(60), 'words.vtt': 'WEBVTT\n' },
  );
  let expected = '';
  const steps = { play: '1 true;', pause: '2 false;', stop: '0 false;', end: '1 true;3 false;' };
  for (const [name, states] of Object.entries(steps)) {
    await page.getByRole('button', { name }).click();
    await expect($('$out')).toHaveText((expected += states));
  }
  expect(await $('$a').evaluate(({ muted, textTracks }) => [muted, textTracks[0].label])).toEqual([
    true,
    'English',
  ]);
});
