process SIMULATE {
    tag "${meta.id}"
    label 'process_single'

    input:
    val meta

    output:
    tuple val(meta), path('input/samples.tsv'), path('input/labels.txt'), emit: study
    path 'input/*', emit: files
    eval 'jointpeaks --version', emit: version

    script:
    """
    export JOINTPEAKS_MEMORY_MB=${task.memory.toMega()}
    jointpeaks simulate --threads ${task.cpus} ${task.ext.args ?: ''} --outdir input
    """

    stub:
    """
    mkdir input
    touch input/one.bam input/labels.txt
    printf 'sample,path\\none,one.bam\\n' > input/samples.tsv
    """
}
