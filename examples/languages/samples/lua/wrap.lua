local usage = [[
wrap WIDTH < text
Fills paragraphs to the given width.
]]

local function split(text, pattern)
  local pieces = {}
  for piece in text:gmatch(pattern) do
    table.insert(pieces, piece)
  end
  return pieces
end

local function fill(words, width)
  local lines, line = {}, ""
  for i = 1, #words do
    local word = words[i]
    if line == "" then
      line = word
    elseif #line + #word + 1 > width then
      table.insert(lines, line)
      line = word
    else
      line = line .. " " .. word
    end
  end
  table.insert(lines, line)
  return lines
end

local width = tonumber(arg[1])
if not width or width < 10 then
  io.stderr:write(usage)
  os.exit(64)
end

local ok, problem = pcall(function()
  local text = io.read("a")
  for _, line in ipairs(fill(split(text, "%S+"), width)) do
    print(line)
  end
end)
if not ok then
  print("failed: " .. tostring(problem))
end
