import type { LearnedParameters } from '../learned/ensemble.js';
import parameters from './learned.json' with { type: 'json' };
import code from './wasm.json' with { type: 'json' };

export const KERNEL_CODE: string = code;
export const PARAMETERS: LearnedParameters = parameters;
