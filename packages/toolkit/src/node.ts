export * from '@ball/formats/node';
export * from '@ball/nmr/node';
export * from './index.js';
export { gatherShards } from './node/batch/gather.js';
export type { BatchManifest } from './node/batch/manifest.js';
export { mapInParallel, type ParallelOptions } from './node/batch/map-in-parallel.js';
export type { BatchProgress } from './node/batch/progress.js';
export { type BatchOptions, runBatch } from './node/batch/run-batch.js';
export type { BatchFailure } from './node/batch/tally.js';
export { loadPlugin, PluginError } from './node/plugins.js';
/** @internal */
export { loadedPluginUrls } from './node/plugins.js';
/** @internal */
export { makeFolder } from './node/make-folder.js';
