" Vim and Neovim compiler file for pascalc.
if exists('current_compiler')
  finish
endif
let current_compiler = 'pascalc'

CompilerSet makeprg=pascalc\ check\ --format=short\ %:S
CompilerSet errorformat=%f:%l:%c:\ %trror:\ %m,%f:%l:%c:\ %tarning:\ %m,%-G%*\\d\ error%.%#

" pascalc counts characters where Vim counts bytes, so convert the columns.
function! s:ColumnsToBytes() abort
  if &makeprg !~# '^pascalc '
    return
  endif
  let entries = getqflist()
  for entry in entries
    let line = getbufline(entry.bufnr, entry.lnum)
    if !empty(line)
      let entry.col = len(strcharpart(line[0], 0, entry.col - 1)) + 1
    endif
  endfor
  call setqflist(entries, 'r')
endfunction

augroup pascalc
  autocmd!
  autocmd QuickFixCmdPost make call s:ColumnsToBytes()
augroup END
