/** Makes each value once, however many ask at a time, and forgets the least recently used past `limit`. */
export class PromiseCache<Value> {
  readonly #values = new Map<string, Promise<Value>>()
  readonly #limit: number

  constructor(limit: number) {
    this.#limit = limit
  }

  get(key: string, make: () => Promise<Value>): Promise<Value> {
    let value = this.#values.get(key)
    if (!value) {
      value = make()
      value.catch(() => this.#values.delete(key))
    }
    this.#values.delete(key)
    this.#values.set(key, value)
    if (this.#values.size > this.#limit) this.#values.delete(this.#values.keys().next().value!)
    return value
  }
}
