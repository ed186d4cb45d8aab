import {ActionBuilder, ActionRunner} from "actioneer-wasm"

// An action keeps a pipeline and its state in one class.
class Checkout {
  setup(builder) {
    builder
      .do("reserve stock", () => sleep(550))
      .do("charge card", async order => {
        await sleep(700)
        order.paid = true
      })
      .do("send receipt", () => sleep(550))
  }
}

// Hooks watch from outside. They are found by name:
// "charge card" has before$chargeCard and after$chargeCard.
class Audit {
  takings = 0

  setup(orders) {
    console.log(`Opening the till for ${orders.length} orders`)
  }
  before$chargeCard(order) {
    if(order.total > 500) throw new Error("Over the limit")
  }
  after$chargeCard(order) {
    this.takings += order.total
    console.log(`Charged ${order.customer} $${order.total}`)
  }
  cleanup() {
    console.log(`Closing the till with $${this.takings}`)
  }
}

const checkout = new ActionBuilder(new Checkout())
  .withHooks(new Audit())

await new ActionRunner(checkout).pipe([
  {customer: "Ada", total: 42},
  {customer: "Grace", total: 18},
  {customer: "Linus", total: 940},
  {customer: "Radia", total: 65},
  {customer: "Edsger", total: 25},
])

function sleep(ms) {
  return new Promise(resolve => setTimeout(resolve, ms))
}
