export { fade, SHORT_FADE } from '@typecollider/proxies'
