-- Waits for diagnostics, applies the fix on line 4, jumps to a definition, and notes what it saw.
local seen = {}
local function await(what, holds) assert(vim.wait(60000, holds), 'no ' .. what) end
local function line(n) return vim.api.nvim_buf_get_lines(0, n - 1, n, true)[1] end

local ok, failure = pcall(function()
  await('diagnostics', function() return #vim.diagnostic.get(0) == 2 end)
  for _, d in ipairs(vim.diagnostic.get(0)) do
    table.insert(seen, d.code .. ' ' .. line(d.lnum + 1):sub(d.col + 1, d.end_col))
  end

  vim.ui.select = function(actions, _, choose) choose(actions[1]) end
  vim.api.nvim_win_set_cursor(0, { 4, 1 })
  vim.lsp.buf.code_action()
  await('fix', function() return #vim.diagnostic.get(0) == 1 end)
  table.insert(seen, 'mended: ' .. line(4))

  vim.api.nvim_win_set_cursor(0, { 4, 1 })
  vim.lsp.buf.definition()
  await('jump', function() return vim.api.nvim_win_get_cursor(0)[1] ~= 4 end)
  table.insert(seen, 'definition: ' .. table.concat(vim.api.nvim_win_get_cursor(0), ':'))
end)
if not ok then table.insert(seen, failure) end
vim.fn.writefile(seen, 'result.txt')
vim.cmd('qa!')
