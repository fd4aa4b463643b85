emflint_layer(config validator/config emflint_report)
