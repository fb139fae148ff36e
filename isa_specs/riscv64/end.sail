mapping clause csr = number <-> hex12(number)
function clause read_csr(_) = throw IllegalInstruction()
function clause write_csr(_, _) = ()

end csr
end read_csr
end write_csr

end instruction
end encoding
end compressed_encoding
end execute
end assembly
