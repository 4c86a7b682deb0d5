export { cachedDefs, PRIVATE_BUS } from '@typecollider/proxies'
