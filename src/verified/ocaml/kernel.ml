type fact = Extracted.fact

let statement_of = Extracted.statement_of
let derive = Extracted.derive
