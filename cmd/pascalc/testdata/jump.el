;; Compiles the visited file, goes to the first error, and notes where that is.
(let ((folder default-directory)
      (process (get-buffer-process (compile compile-command))))
  (while (process-live-p process) (accept-process-output process 1))
  (next-error)
  (with-current-buffer (window-buffer)
    (write-region (format "%s\n%d\n%s" (file-name-nondirectory buffer-file-name) (line-number-at-pos)
                          (buffer-substring (point) (line-end-position)))
                  nil (expand-file-name "result.txt" folder))))
