// Eleventy ships no types. This is the part of it that the build uses.
declare module '@11ty/eleventy' {
  export interface Config {
    addTemplate(inputPath: string, template: string | { render(data: never): string }, data?: object): void
    addGlobalData(name: string, value: unknown): void
    addPassthroughCopy(targets: Record<string, string>): void
    setLibrary(extension: string, library: unknown): void
    setUseGitIgnore(use: boolean): void
  }
  export default class Eleventy {
    constructor(
      input: string,
      output: string,
      options: { quietMode: boolean; configPath: string; config(config: Config): void },
    )
    disableLogger(): void
    write(): Promise<unknown>
  }
}
