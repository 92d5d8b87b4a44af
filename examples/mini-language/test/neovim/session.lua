-- Opens the file of the first argument with `mini lsp`, applies the first fix of its first mistake, and saves it.
-- Each step prints a line.

local PATIENCE_MS = 30000

local function say(line)
  io.stdout:write(line .. "\n")
end

local function wait_for(count)
  assert(vim.wait(PATIENCE_MS, function() return #vim.diagnostic.get(0) == count end, 20), "no " .. count .. " diagnostics")
  return vim.diagnostic.get(0)
end

local function session()
  local client = vim.lsp.start_client({ name = "mini", cmd = { vim.env.NODE, vim.env.MINI, "lsp" } })
  vim.lsp.buf_attach_client(0, client)
  local mistake = wait_for(1)[1]
  say(string.format("%d:%d %s", mistake.lnum + 1, mistake.col + 1, mistake.code))

  vim.api.nvim_win_set_cursor(0, { mistake.lnum + 1, mistake.col })
  vim.ui.select = function(actions, options, choose)
    say(options.format_item(actions[1]))
    choose(actions[1])
  end
  vim.lsp.buf.code_action()
  wait_for(0)
  say("cleared")
  vim.cmd("silent write")
end

local ok, problem = pcall(session)
if not ok then say(problem) end
vim.cmd(ok and "qall!" or "cquit")
