// A URL may hold a password, and in a malformed URL any part may be the password. So no message quotes a URL as given.
import { TypeColliderError } from '@typecollider/common'

export interface Login {
  readonly user: string
  readonly password: string
}

export const badUrl = (option: string, wanted: string): TypeColliderError =>
  new TypeColliderError(
    'bad-option',
    `${option} must be ${wanted}. In a password, write / as %2F, ? as %3F, # as %23 and % as %25. The value is not shown, since it may hold a password.`,
  )

/** Splits a URL into its login and the rest, which is safe to show. Gives nothing for a malformed one. */
export function splitUrl(text: string): { readonly url: URL; readonly login: Login } | undefined {
  try {
    const url = new URL(text)
    const login = { user: decodeURIComponent(url.username), password: decodeURIComponent(url.password) }
    url.username = ''
    url.password = ''
    // A password with a bare /, ? or # is read as a port and what follows it, and so leaves its @ behind.
    return url.hostname === '' || url.hash !== '' || url.href.includes('@') ? undefined : { url, login }
  } catch {
    return undefined
  }
}

const NETWORK_CAUSES: Readonly<Record<string, string>> = {
  ECONNREFUSED: 'nothing listens there',
  ECONNRESET: 'the connection broke',
  EAI_AGAIN: 'the name of the host cannot be looked up',
  ENOTFOUND: 'there is no host of that name',
  ETIMEDOUT: 'it does not answer',
}

/** Why a connection failed. The error itself must not become a `cause`, since it may hold the command that logs in. */
export function describeNetworkError(error: unknown, password = ''): string {
  const { code = '', message } = error as NodeJS.ErrnoException
  if (Object.hasOwn(NETWORK_CAUSES, code)) return NETWORK_CAUSES[code]
  // Redis quotes the arguments of a command that it does not know, and may cut them short.
  const text = String(message || code).replace(/,? with args beginning.*|\.?\s*$/s, '')
  return password === '' ? text : text.replaceAll(password, '***')
}
