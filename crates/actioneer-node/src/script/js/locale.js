// QuickJS has no locale data, and its methods that need some ignore the locale and give other text
// than Node's. Here each gives what Node does in English, or throws.
() => {
  // Unicode's default order for printable ASCII. Letter case only breaks ties.
  const ORDER = "\t\n\r _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$0123456789abcdefghijklmnopqrstuvwxyz"
  const ORDERED = /^[\t\n\r -~]*$/

  const isEnglish = locale => locale === undefined || /^en(-[A-Z]{2})?$/.test(locale)
  const replace = (type, name, value) => Object.defineProperty(type.prototype, name, {value})

  function refuse(what) {
    throw new Error(`${what} needs Intl, which is not available to a native pipeline`)
  }

  for(const type of [Number, BigInt, Date, Object.getPrototypeOf(Uint8Array)])
    replace(type, "toLocaleString", () => refuse("toLocaleString"))
  for(const name of ["toLocaleDateString", "toLocaleTimeString"])
    replace(Date, name, () => refuse(name))

  for(const letterCase of ["UpperCase", "LowerCase"]) {
    replace(String, `toLocale${letterCase}`, function(locale) {
      return isEnglish(locale) ? String(this)[`to${letterCase}`]() : refuse(`toLocale${letterCase} for ${locale}`)
    })
  }

  replace(String, "localeCompare", function(other, locale, options) {
    const [left, right] = [String(this), String(other)]
    if(!isEnglish(locale) || options !== undefined)
      refuse("localeCompare with a locale or options")
    if(left === right)
      return 0
    if(!ORDERED.test(left + right))
      refuse("localeCompare beyond printable ASCII")
    let tie = 0
    for(let index = 0; index < left.length && index < right.length; index++) {
      const order = ORDER.indexOf(left[index].toLowerCase()) - ORDER.indexOf(right[index].toLowerCase())
      if(order !== 0)
        return Math.sign(order)
      tie ||= right.charCodeAt(index) - left.charCodeAt(index)
    }
    return Math.sign(left.length - right.length || tie)
  })

  // Node ends these with the time zone's name. Only that of UTC can be told from its offsets.
  for(const name of ["toString", "toTimeString"]) {
    const bare = Date.prototype[name]
    replace(Date, name, function() {
      const isUtc = [0, 6].every(month => new Date(this.getFullYear(), month).getTimezoneOffset() === 0)
      return bare.call(this) + (isUtc ? " (Coordinated Universal Time)" : "")
    })
  }
}
