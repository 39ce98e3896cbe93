{ want empty-file }
