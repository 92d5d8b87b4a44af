type 'a tree = Leaf | Node of 'a tree * 'a * 'a tree

let rec insert x t =
  match t with
  | Leaf -> Node (Leaf, x, Leaf)
  | Node (l, v, r) ->
    if x < v then Node (insert x l, v, r)
    else if x > v then Node (l, v, insert x r)
    else t

(* The items, from the least to the greatest. *)
let to_list t =
  let rec walk acc = function
    | Leaf -> acc
    | Node (l, v, r) -> walk (v :: walk acc r) l
  in
  walk [] t

let rec height t =
  match t with
  | Leaf -> 0
  | Node (l, _, r) -> 1 + max (height l) (height r)

let sort xs = to_list (List.fold_left (fun t x -> insert x t) Leaf xs)
