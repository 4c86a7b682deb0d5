/** One page of the site. Every address is relative, so that the site works under any path. */
export interface Page {
  /** From the top of the site, such as `manual/graphs.html`. */
  readonly path: string
  readonly title: string
  /** The HTML below the site's header. It holds one `<main id="main">`. */
  readonly body: string
  /** More HTML for the head, such as scripts and style sheets. */
  readonly head?: string
}

/** One thing that the search can find. */
export interface Topic {
  readonly title: string
  /** What it is part of, such as a page of the manual or an entry point. */
  readonly within: string
  /** From the top of the site, with any anchor. */
  readonly path: string
  readonly text: string
}

/** The pages of one part of the site, and what can be found in them. */
export interface Part {
  readonly pages: readonly Page[]
  readonly topics: readonly Topic[]
}
