/** Something that can be on one roster. It is made with both fields undefined. */
export interface Member<T> {
  previous: T | undefined
  next: T | undefined
}

/**
 * A set in the order of joining, whose members link to each other. Every note joins and leaves one, and a `Set` would
 * spend more time on rebuilding its table than the note takes to work out.
 */
export class Roster<T extends Member<T>> {
  first: T | undefined
  #last: T | undefined

  has(member: T): boolean {
    return member.previous !== undefined || member === this.first
  }

  add(member: T): void {
    member.previous = this.#last
    if (this.#last) this.#last.next = member
    else this.first = member
    this.#last = member
  }

  /** Returns whether it was a member. */
  delete(member: T): boolean {
    if (!this.has(member)) return false
    const { previous, next } = member
    if (previous) previous.next = next
    else this.first = next
    if (next) next.previous = previous
    else this.#last = previous
    member.previous = undefined
    member.next = undefined
    return true
  }
}
