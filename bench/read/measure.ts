// Reads one file in a process of its own, so that its peak memory is its alone.
import {readFileSync} from 'node:fs';
import {MultiDirectedGraph} from 'graphology';
import {readGraph} from '../../src/app/read/read-graph.js';
import {forEachLine} from '../../src/app/read/text/lines.js';

export interface Cost {
  seconds: number;
  /** Of all threads, the garbage collector's too. */
  cpuSeconds: number;
  /** At the peak, beyond what the process had before. */
  megabytes: number;
}

/** The least that any reader has to do, with no check and no guess. */
function addEdges(bytes: Buffer): void {
  const graph = new MultiDirectedGraph();
  forEachLine(bytes.toString(), content => {
    const [source, target, weight] = content.split(',');
    graph.mergeEdge(source, target, {weight: Number(weight)});
  });
}

const [path, task] = process.argv.slice(2);
const before = {
  time: performance.now(),
  cpu: process.cpuUsage(),
  rss: process.memoryUsage.rss()
};
if (task === 'reader') readGraph(readFileSync(path), path);
else addEdges(readFileSync(path));
const {user, system} = process.cpuUsage(before.cpu);
const cost: Cost = {
  seconds: (performance.now() - before.time) / 1e3,
  cpuSeconds: (user + system) / 1e6,
  megabytes: (process.resourceUsage().maxRSS * 1024 - before.rss) / 1e6
};
console.log(JSON.stringify(cost));
