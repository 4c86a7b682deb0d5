/** The login of a URL, however malformed, or a query that names a secret. The drive of a Windows path is no scheme. */
const SECRET = /^(?:--?[\w-]+=)?(?![a-z]:[\\/](?!\/))[^:]*:(?:\/\/)?(?:(.*)@|[^?]*\?(.*(?:pass|secret|token).*))/is

/** The text without the passwords of the command's arguments, which a message about a wrong argument would quote. */
export function withoutPasswords(text: string, args: readonly string[] = process.argv.slice(2)): string {
  return args.reduce((rest, arg) => {
    const [, login, query] = SECRET.exec(arg) ?? []
    if (login) return rest.replaceAll(`${login}@`, '***@')
    return query ? rest.replaceAll(`?${query}`, '?***') : rest
  }, text)
}
