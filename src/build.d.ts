/**
 * The build makes this true for browser bundles, where every byte is downloaded. It leaves out
 * shortcuts that change no result.
 */
declare const COMPACT: boolean
