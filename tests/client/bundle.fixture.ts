import { build } from 'esbuild'

/** The client's whole main entry or another module, minified for a browser, and the files that have a part in it. */
export async function bundleClient(contents = "export * from '@methodbox/client'") {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
    metafile: true,
  })
  const [{ inputs }] = Object.values(metafile.outputs)
  return { code: outputFiles[0].text, files: Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0) }
}
