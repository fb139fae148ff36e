end instruction
end encoding
end compressed_encoding
end execute
end assembly
