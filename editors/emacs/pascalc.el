;;; pascalc.el --- check Pascal with M-x compile or M-x eglot  -*- lexical-binding: t -*-

(require 'compile)

(add-to-list 'compilation-error-regexp-alist-alist
             '(pascalc "^\\(.+?\\):\\([0-9]+\\):\\([0-9]+\\): \\(?:error\\|\\(warning\\)\\): " 1 2 3 (4)))
(add-to-list 'compilation-error-regexp-alist 'pascalc)

(defun pascalc-setup ()
  "Make `compile' check this buffer's file with pascalc."
  (when buffer-file-name
    (setq-local compile-command
                (concat "pascalc check --format=short --color=never " (shell-quote-argument buffer-file-name)))
    ;; pascalc counts a tab as one column.
    (setq-local compilation-error-screen-columns nil)))

(add-hook 'pascal-mode-hook #'pascalc-setup)

(defvar eglot-server-programs)
(with-eval-after-load 'eglot
  (add-to-list 'eglot-server-programs '(pascal-mode "pascalc" "lsp")))
