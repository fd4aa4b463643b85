emflint_layer(sandbox validator/sandbox emflint_lint Threads::Threads)
