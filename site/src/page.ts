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
