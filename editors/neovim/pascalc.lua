-- Neovim: attach pascalc's language server to every Pascal buffer.
local client
vim.api.nvim_create_autocmd('FileType', {
  pattern = 'pascal',
  callback = function(event)
    local config = { name = 'pascalc', cmd = { 'pascalc', 'lsp' } }
    if vim.lsp.start then
      vim.lsp.start(config)
    else -- Neovim 0.7
      client = client or vim.lsp.start_client(config)
      vim.lsp.buf_attach_client(event.buf, client)
    end
  end,
})
