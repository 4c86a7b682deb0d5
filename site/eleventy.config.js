// What Eleventy takes only from a file. The rest of its set-up is in src/build.ts.
export const config = {
  // Braces in the manual are code, and never a template's tags.
  markdownTemplateEngine: false,
}

export default () => {}
