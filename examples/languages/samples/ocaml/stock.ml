type item = { name : string; mutable count : int; price : float }

exception Sold_out of string

let take item n =
  if item.count < n then raise (Sold_out item.name)
  else item.count <- item.count - n

let worth items =
  let add sum item = sum +. float_of_int item.count *. item.price in
  List.fold_left add 0.0 items

let report items =
  let names = List.map (fun item -> item.name) items in
  let line = String.concat ", " names in
  print_string ("in stock: " ^ line);
  for i = 1 to List.length items do
    print_char '-'
  done

let sizes = [2; 4; 8]

let safely f x = try Some (f x) with Sold_out _ -> None
