type Library = typeof import('midi-file')

/** Loads midi-file on first use. It is CommonJS, and some bundlers give such a module only as a default export. */
export async function midiLibrary(): Promise<Library> {
  const loaded: Library & { default?: Library } = await import('midi-file')
  return loaded.default ?? loaded
}
