--[[
  A small router: patterns such as "/users/:id" are matched against paths.
]]
local Router = {}
Router.__index = Router

local METHODS = { "GET", "POST", "PUT", "DELETE" }

local function escape(text)
  return (text:gsub("%p", "%%%0"))
end

function Router.new(options)
  local self = setmetatable({}, Router)
  self.routes = {}
  self.prefix = options and options.prefix or ""
  for _, method in ipairs(METHODS) do
    self.routes[method] = {}
  end
  return self
end

-- Turns each ":name" into a capture, and keeps the names in order.
local function compile(pattern)
  local names = {}
  local parts = {}
  for part in pattern:gmatch("[^/]+") do
    if part:sub(1, 1) == ":" then
      table.insert(names, part:sub(2))
      table.insert(parts, "([^/]+)")
    else
      table.insert(parts, escape(part))
    end
  end
  return "^/" .. table.concat(parts, "/") .. "$", names
end

function Router:add(method, pattern, handler)
  local routes = self.routes[method]
  if routes == nil then
    error("unknown method: " .. tostring(method))
  end
  local matcher, names = compile(self.prefix .. pattern)
  table.insert(routes, { matcher = matcher, names = names, handler = handler })
end

function Router:dispatch(request)
  for _, route in ipairs(self.routes[request.method]) do
    local values = { request.path:match(route.matcher) }
    if #values > 0 then
      local params = {}
      for index, name in ipairs(route.names) do
        params[name] = values[index] -- still a string
      end
      return route.handler(request, params)
    end
  end
  return { status = 404, body = "not found" }
end

return Router
