type 'a t = { size : int; values : 'a array; beyond : Natural.t -> 'a }

let of_function f = { size = 0; values = [||]; beyond = f }

let tabulate size f =
  let size = Z.to_int (Natural.to_z size) in
  { size; values = Array.init size (fun i -> f (Natural.of_int i)); beyond = f }

let[@inline] get table i =
  let place = Natural.to_z i in
  if Integer.is_small place && Integer.small place < table.size then
    Array.unsafe_get table.values (Integer.small place)
  else table.beyond i
