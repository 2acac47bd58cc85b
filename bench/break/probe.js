// Node preloads this file into the gateway that a trial runs.

// Moves the clock on, so that a lease or a claim that a killed gateway held has run out with no wait.
const aheadMs = Number(process.env.BREAK_CLOCK_AHEAD_MS)
if (aheadMs) {
  const RealDate = Date
  const now = () => RealDate.now() + aheadMs
  globalThis.Date = new Proxy(RealDate, {
    construct: (target, args, derived) => Reflect.construct(target, args.length ? args : [now()], derived),
    get: (target, name) => (name === 'now' ? now : target[name]),
  })
}

// Reports memory use after garbage collection. Native objects are freed one tick after a collection.
process.on('message', () => {
  globalThis.gc()
  setImmediate(() => {
    globalThis.gc()
    process.send({ ...process.memoryUsage(), handles: process.getActiveResourcesInfo().length })
  })
})
process.channel.unref()
