local json = require("json")

local prices = {
  rope = 4,
  lantern = 12,
  ["iron key"] = 30,
  rations = { fresh = 2, dried = 5 },
}

local shops = {
  { name = "chandler", sells = { "rope", "lantern" }, markup = 1.2 },
  { name = "smith", sells = { "iron key" }, markup = 1.5 },
}

--[[ Prices are rounded up, as no shop
     gives change for less than a coin. ]]
local function cost(shop, item, count)
  local price = prices[item]
  if price == nil then
    error("nobody sells " .. item)
  elseif type(price) == "table" then
    price = price.dried
  else
    price = price * shop.markup
  end
  return math.ceil(price * (count or 1))
end

local function describe(bag)
  local lines = {}
  for item, count in pairs(bag) do
    if count > 0 and item ~= "coins" then
      lines[#lines + 1] = string.format("%d x %s", count, item)
    end
  end
  table.sort(lines)
  return table.concat(lines, "\n")
end

local bag = { coins = 50 }
for _, shop in ipairs(shops) do
  for _, item in ipairs(shop.sells) do
    local price = cost(shop, item, 1)
    if price <= bag.coins then
      bag.coins = bag.coins - price
      bag[item] = (bag[item] or 0) + 1
    else
      print("cannot afford", item)
    end
  end
end

local file = assert(io.open("bag.json", "w"))
file:write(json.encode(bag))
file:close()
print(describe(bag))
