# A throwaway Galaxy that reaches for no network. server.py copies this file into an empty folder,
# and adds the paths and the key.
galaxy:
  brand: jointpeaks
  log_level: INFO

  # Tools find jointpeaks as docs/galaxy.md tells an administrator to install it.
  dependency_resolvers:
    - type: galaxy_packages
  conda_auto_init: false
  conda_auto_install: false
  enable_mulled_containers: false
  involucro_auto_init: false
  container_resolvers:
    - type: explicit

  enable_tool_shed_check: false
  biotools_use_api: false
  tool_training_recommendations: false
  enable_tool_recommendations: false
  enable_help_forum_tool_panel_integration: false
  enable_old_display_applications: false
  carbon_emission_estimates: false
  dynamic_proxy_manage: false

  # A standing worker does uploads and metadata. Otherwise each job spends seconds importing Galaxy.
  enable_celery_tasks: true
  metadata_strategy: directory_celery
  job_handler_monitor_sleep: 0.3
  workflow_monitor_sleep: 0.5
  job_config:
    runners:
      local:
        load: galaxy.jobs.runners.local:LocalJobRunner
        workers: 4
    execution:
      default: local
      environments:
        local:
          runner: local
          local_slots: 2
          env:
            - name: GALAXY_MEMORY_MB
              value: "1024"
