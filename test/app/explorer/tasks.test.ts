import {expect, test, vi} from 'vitest';
import {Tasks} from '../../../src/app/explorer/tasks.js';

const source = {name: 'a', bytes: new Uint8Array(1)};

/** Work that ends when the test says so, or when it is stopped. */
function pending() {
  const work = vi.fn(
    watch =>
      new Promise((resolve, reject) => {
        Object.assign(work, {resolve, ...watch});
        watch.signal.addEventListener('abort', () => reject(new Error('stopped')));
      })
  );
  return work;
}

test('the same task joins the running one, and later gets its answer', async () => {
  const [tasks, work] = [new Tasks(() => {}), pending()];
  const answers = [1, 2].map(() => tasks.run(source, 'step', [3], work));
  work.resolve('done');
  expect(await Promise.all(answers)).toEqual(['done', 'done']);
  expect(await tasks.run(source, 'step', [3], work)).toBe('done');
  expect(work).toHaveBeenCalledOnce();
});

test.each([
  ['other inputs', source, [4]],
  ['another file of the same name', {...source, bytes: new Uint8Array(1)}, [3]],
  ['the file read in another way', {...source, choices: {reverse: true}}, [3]]
])('a task with %s stops the running one and silences it', async (_, other, inputs) => {
  const seen = [];
  const [tasks, old] = [new Tasks(({fraction}) => seen.push(fraction)), pending()];
  const stopped = expect(tasks.run(source, 'step', [3], old)).rejects.toThrow('stopped');
  expect(await tasks.run(other, 'step', inputs, async () => 'new')).toBe('new');
  old.onFraction(0.5);
  await stopped;
  expect(seen).toEqual([null, null]);
});

test('a failure is not remembered', async () => {
  const tasks = new Tasks(() => {});
  await expect(tasks.run(source, 'step', [], () => Promise.reject('no'))).rejects.toBe(
    'no'
  );
  expect(await tasks.run(source, 'step', [], async () => 'yes')).toBe('yes');
});
