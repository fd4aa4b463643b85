emflint_layer(container validator/container emflint_format ZLIB::ZLIB)
