# Traefik's dynamic configuration. The gateway's own routers are labels in compose.yaml.

tls:
  options:
    default:
      minVersion: VersionTLS13
  certificates:
    - certFile: /certs/tls.crt
      keyFile: /certs/tls.key

http:
  middlewares:
    # Every header that the gateway believes must be in both lists. Traefik passes on any other as the client sent it.
    authentik-forwardauth:
      forwardAuth:
        address: '{{ env "AUTHENTIK_URL" }}/outpost.goauthentik.io/auth/traefik'
        trustForwardHeader: true
        authResponseHeaders: [X-authentik-username, X-authentik-groups, X-Tenant]
    no-identity:
      headers:
        # An empty value removes the header.
        customRequestHeaders: { X-authentik-username: "", X-authentik-groups: "", X-Tenant: "" }

    # The router for staff uses the one of these that GATEWAY_AUTH names.
    staff-proxy:
      chain: { middlewares: [authentik-forwardauth] }
    staff-oidc:
      chain: { middlewares: [no-identity] }

    # Requests a second, from each address.
    rate-limit:
      rateLimit: { average: 100, burst: 200 }

  # Where Authentik sends a browser back to, after sign-in.
  routers:
    authentik:
      rule: PathPrefix(`/outpost.goauthentik.io/`)
      entryPoints: [websecure]
      middlewares: [rate-limit]
      service: authentik
      tls: {}
  services:
    authentik:
      loadBalancer:
        servers:
          - url: '{{ env "AUTHENTIK_URL" }}'
