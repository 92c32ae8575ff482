process PREPARE_COVERAGE {
    tag "${meta.id}"
    label 'process_single'

    input:
    tuple val(meta), path(reads, stageAs: 'input/*')

    output:
    tuple val(meta), path("${meta.id}.bw"), emit: coverage
    eval 'jointpeaks --version', emit: version

    script:
    """
    export JOINTPEAKS_MEMORY_MB=${task.memory.toMega()}
    jointpeaks prepare-coverage --input input/* ${task.ext.args ?: ''} --output ${meta.id}.bw
    """

    stub:
    """
    touch ${meta.id}.bw
    """
}
