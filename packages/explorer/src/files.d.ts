// The build writes this module: see scripts/embed-files.mjs.

/** What the page loads, by name. A name holds a hash of its content. */
export declare const FILES: ReadonlyMap<string, { readonly type: string; readonly text: string }>
