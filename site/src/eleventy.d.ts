// Eleventy ships no types. This is the part of it that the build uses.
declare module '@11ty/eleventy' {
  export interface Config {
    addTemplate(inputPath: string, template: { render(): string }, data: { permalink: string }): void
    setUseGitIgnore(use: boolean): void
  }
  export default class Eleventy {
    constructor(
      input: string,
      output: string,
      options: { quietMode: boolean; configPath: false; config(config: Config): void },
    )
    disableLogger(): void
    write(): Promise<unknown>
  }
}
