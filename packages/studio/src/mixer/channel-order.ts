import type { Group } from '@typecollider/host'
import { SHORT_FADE } from '@typecollider/proxies'
import { type Feed, feedsOf, type Layout, sortByFeeds } from './layout.ts'

/** The seconds after a change by which what it has replaced is silent. */
export const SILENT_AFTER = 2 * SHORT_FADE

/** `until` is the time from which it is silent, and Infinity while it is part of the layout. */
type Heard<T> = T & { readonly until: number }

/** The channels of one run that can be heard, including those that are fading out. */
export interface ChannelOrder {
  /** The group of each channel by the channel's id, in the order in which they run. */
  readonly groups: ReadonlyMap<number, Heard<{ group: Group }>>
  readonly feeds: ReadonlyMap<string, Heard<{ feed: Feed }>>
}

/** The entries that are still heard at `now`, as they would be if all began to fade out then. */
function fadingOut<K, T>(entries: ReadonlyMap<K, Heard<T>>, now: number): Map<K, Heard<T>> {
  const heard = [...entries].filter(([, { until }]) => until > now)
  return new Map(heard.map(([key, entry]) => [key, { ...entry, until: Math.min(entry.until, now + SILENT_AFTER) }]))
}

/**
 * Moves the groups of the channels within `parent`, so that each runs after those that feed it, and returns that order.
 * Cables that are fading out count too, unless they would make a cycle with those of the layout.
 */
export function reorderChannels(
  parent: Group,
  previous: ChannelOrder,
  layout: Layout,
  channels: ReadonlyMap<number, { readonly group: Group }>,
  now: number,
): ChannelOrder {
  const groups = fadingOut(previous.groups, now)
  const feeds = fadingOut(previous.feeds, now)
  const layoutFeeds = feedsOf(layout)
  for (const [id, { group }] of channels) groups.set(id, { group, until: Infinity })
  for (const feed of layoutFeeds) feeds.set(String(feed), { feed, until: Infinity })

  const heardFeeds = [...feeds.values()].map(({ feed }) => feed)
  const byHeardFeeds = sortByFeeds(groups.keys(), heardFeeds)
  const { order } = byHeardFeeds.cycle ? sortByFeeds(groups.keys(), layoutFeeds) : byHeardFeeds
  const ordered = new Map(order.map((id) => [id, groups.get(id) as Heard<{ group: Group }>]))

  const previousOrder = [...previous.groups.keys()].filter((id) => groups.has(id))
  if (String(order) !== String(previousOrder)) {
    for (const { group } of [...ordered.values()].reverse())
      if (group.alive) group.move({ addAction: 'head', target: parent })
  }
  return { groups: ordered, feeds }
}
