-- A priority queue on a binary heap.
local Queue = {}
Queue.__index = Queue

function Queue.new(before)
  local self = setmetatable({}, Queue)
  self.items = {}
  self.before = before or function(a, b)
    return a < b
  end
  return self
end

function Queue:push(item)
  local items = self.items
  local child = #items + 1
  items[child] = item
  while child > 1 do
    local parent = child // 2
    if not self.before(items[child], items[parent]) then
      break
    end
    items[child], items[parent] = items[parent], items[child]
    child = parent
  end
end

function Queue:pop()
  local items = self.items
  if #items == 0 then
    return nil, "the queue is empty"
  end
  local top = items[1]
  items[1] = items[#items]
  table.remove(items)
  local parent = 1
  repeat
    local least = parent
    for child = 2 * parent, math.min(2 * parent + 1, #items) do
      if self.before(items[child], items[least]) then
        least = child
      end
    end
    local settled = least == parent
    items[least], items[parent] = items[parent], items[least]
    parent = least
  until settled
  return top
end

return Queue
