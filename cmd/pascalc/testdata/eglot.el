;; Starts Eglot on the visited file, mends line 4, lays the file out, and notes what it saw.
(require 'eglot)
(require 'flymake)

(defun await (holds)
  (while (not (funcall holds)) (accept-process-output nil 0.05)))

(defun problems (count)
  (eglot--signal-textDocument/didChange)
  (await (lambda () (flymake-start) (= count (length (flymake-diagnostics))))))

(let ((result (expand-file-name "result.txt")) seen)
  (apply #'eglot (eglot--guess-contact))
  (problems 2)
  (dolist (d (flymake-diagnostics))
    (push (buffer-substring-no-properties (flymake-diagnostic-beg d) (flymake-diagnostic-end d)) seen))
  (goto-char (point-min))
  (forward-line 3)
  (eglot-code-actions (point) (line-end-position) "quickfix" t)
  (problems 1)
  (eglot-format-buffer)
  (write-region (format "%s\n%s" (sort seen #'string<) (buffer-string)) nil result))
