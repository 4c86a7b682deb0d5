import { setUpExamples } from './examples.ts'
import { setUpSearch } from './search.ts'

/** The top of the site. This script is in its assets/. */
const top = new URL('..', import.meta.url)

setUpSearch(top)
setUpExamples(top)

const menu = document.getElementById('menu')
const current = menu?.querySelector<HTMLElement>('[aria-current]')
if (menu && current) menu.scrollTop = current.offsetTop - menu.clientHeight / 2
// On a narrow screen the menu covers the page, and a link within the page would leave it there.
menu?.addEventListener('click', ({ target }) => {
  if (target instanceof HTMLAnchorElement && menu.matches(':popover-open')) menu.hidePopover()
})
