// The work: ten trivial steps. Each is written out, because closures from one factory would share
// their compiled code, which no real pipeline's steps do.

export const syncSteps = [
  ctx => { ctx.n += 1; return ctx },
  ctx => { ctx.n += 2; return ctx },
  ctx => { ctx.n += 3; return ctx },
  ctx => { ctx.n += 4; return ctx },
  ctx => { ctx.n += 5; return ctx },
  ctx => { ctx.n += 6; return ctx },
  ctx => { ctx.n += 7; return ctx },
  ctx => { ctx.n += 8; return ctx },
  ctx => { ctx.n += 9; return ctx },
  ctx => { ctx.n += 10; return ctx }
]

export const asyncSteps = [
  async ctx => { ctx.n += 1; return ctx },
  async ctx => { ctx.n += 2; return ctx },
  async ctx => { ctx.n += 3; return ctx },
  async ctx => { ctx.n += 4; return ctx },
  async ctx => { ctx.n += 5; return ctx },
  async ctx => { ctx.n += 6; return ctx },
  async ctx => { ctx.n += 7; return ctx },
  async ctx => { ctx.n += 8; return ctx },
  async ctx => { ctx.n += 9; return ctx },
  async ctx => { ctx.n += 10; return ctx }
]

export const hooks = {
  async before$s0(ctx) { ctx.n++ }, async after$s0(ctx) { ctx.n++ },
  async before$s1(ctx) { ctx.n++ }, async after$s1(ctx) { ctx.n++ },
  async before$s2(ctx) { ctx.n++ }, async after$s2(ctx) { ctx.n++ },
  async before$s3(ctx) { ctx.n++ }, async after$s3(ctx) { ctx.n++ },
  async before$s4(ctx) { ctx.n++ }, async after$s4(ctx) { ctx.n++ },
  async before$s5(ctx) { ctx.n++ }, async after$s5(ctx) { ctx.n++ },
  async before$s6(ctx) { ctx.n++ }, async after$s6(ctx) { ctx.n++ },
  async before$s7(ctx) { ctx.n++ }, async after$s7(ctx) { ctx.n++ },
  async before$s8(ctx) { ctx.n++ }, async after$s8(ctx) { ctx.n++ },
  async before$s9(ctx) { ctx.n++ }, async after$s9(ctx) { ctx.n++ }
}

export const names = syncSteps.map((_, index) => `s${index}`)

/** What the steps add to `n`, and what the hooks add. */
export const STEPS_ADD = 55
export const HOOKS_ADD = 20

export const contexts = count => Array.from({length: count}, (_, n) => ({n}))
