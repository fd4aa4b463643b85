emflint_layer(report validator/report emflint_fix)
